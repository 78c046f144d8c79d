/**
 * The simulation test: a slow reference line, written from docs/line.md and docs/settings.md, and the seeded histories
 * under which it is compared with the product. Only {@code ProductLine} may use the product. Times are milliseconds
 * since a history began.
 */
package io.evenfeed.dispatcher.reference;
