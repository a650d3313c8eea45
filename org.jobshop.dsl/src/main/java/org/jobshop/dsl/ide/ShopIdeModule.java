package org.jobshop.dsl.ide;

/** Wires the editor services that need no widget. */
public class ShopIdeModule extends AbstractShopIdeModule {}
