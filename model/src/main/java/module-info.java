/** Cycles, sequencing, sequence rules and the simulated line. The packages that are not exported are internal and may change. */
module io.evenfeed.model {
    requires static transitive org.jspecify;

    exports io.evenfeed.model.cycle;
    exports io.evenfeed.model.rules;
    exports io.evenfeed.model.rules.plan;
    exports io.evenfeed.model.sequencing;
    exports io.evenfeed.model.simulation;
}
