package org.jobshop.dsl.study;

/** A table's row, with the words that stand before it. */
record Named<T>(String name, T value) {}
