package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.state.PastRun;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.sequencing.Planned;
import java.time.Instant;
import java.util.Set;

/** Which period released a run of units. Their products are stored as a plan without a history. */
public final class PastRunFormat {
    private PastRunFormat() {}

    public static Stored.PastRun write(PastRun run) {
        Stored.PastRun.Builder out = Stored.PastRun.newBuilder()
                .setFirstSeq(run.firstSeq())
                .setPeriod(run.period())
                .setNumber(run.number())
                .setPosition(run.position())
                .setWrittenAt(run.writtenAt().toEpochMilli());
        PastRun.Products products = run.products();
        if (products != null) {
            out.setProducts(PlanFormat.write(
                            new Plan(Plan.History.NONE, new Planned(products.sequence(), false), Set.of(), null)))
                    .setFrom(products.from())
                    .setUnits(products.units());
        }
        return out.build();
    }

    public static PastRun read(Stored.PastRun in) {
        return new PastRun(
                in.getFirstSeq(),
                in.getPeriod(),
                in.getNumber(),
                in.getPosition(),
                in.hasProducts()
                        ? new PastRun.Products(
                                PlanFormat.read(in.getProducts()).sequence(), in.getFrom(), in.getUnits())
                        : null,
                Instant.ofEpochMilli(in.getWrittenAt()));
    }
}
