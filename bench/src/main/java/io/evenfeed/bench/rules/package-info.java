/** Compares Evenfeed under sequence rules with two general solvers, and prints the tables. It uses the packages below it. */
@NullMarked
package io.evenfeed.bench.rules;

import org.jspecify.annotations.NullMarked;
