package org.jobshop.dsl;

/** Wires the language's services. */
public class ShopRuntimeModule extends AbstractShopRuntimeModule {}
