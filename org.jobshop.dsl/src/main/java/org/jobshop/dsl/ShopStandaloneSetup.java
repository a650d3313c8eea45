package org.jobshop.dsl;

/** Sets the language up without Eclipse's extension registry. */
public class ShopStandaloneSetup extends ShopStandaloneSetupGenerated {}
