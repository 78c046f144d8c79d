package io.evenfeed.bench.rules.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** A position in the order. Moves only exchange the products of slots, so the counts always hold. */
@PlanningEntity
public class Slot {
    final int position;
    private Product product;

    Slot(int position, Product product) {
        this.position = position;
        this.product = product;
    }

    @PlanningVariable
    public Product getProduct() {
        return product;
    }

    public void setProduct(Product product) {
        this.product = product;
    }
}
