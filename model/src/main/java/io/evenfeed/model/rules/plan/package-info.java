/** Sequences under rules: how one breaks them, and the one that keeps them best. Uses {@code rules} and {@code sequencing}. */
@NullMarked
package io.evenfeed.model.rules.plan;

import org.jspecify.annotations.NullMarked;
