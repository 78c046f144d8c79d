/** What is wanted: takes orders, amendments and cancellations, moves carried units and withdraws announced ones. It changes facts only. Uses {@code settings}, and {@code tracking} for its warnings. */
@NullMarked
package io.evenfeed.model.line.demand;

import org.jspecify.annotations.NullMarked;
