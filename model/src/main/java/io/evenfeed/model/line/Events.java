package io.evenfeed.model.line;

import io.evenfeed.model.line.demand.Replacements;
import io.evenfeed.model.line.demand.Withdrawals;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.schedule.Expedites;
import io.evenfeed.model.line.settings.Configurations;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.tracking.HoldEvents;
import io.evenfeed.model.line.tracking.UnitEvents;

/** Passes each line event to the package that takes it. Each counts once. */
final class Events {
    private Events() {}

    /** An event that changes nothing still uses up its id: a repeat of it could change something later. */
    static Outcome take(LineEvent event, Request request, PendingChanges line) {
        String id = request.eventId();
        if (id != null && !line.addEventId(id)) {
            return Outcome.DUPLICATE;
        }
        if (event instanceof LineEvent.Configure configure) {
            return Configurations.take(configure, line);
        }
        boolean changed;
        if (event instanceof LineEvent.OfUnit unit) {
            changed = UnitEvents.take(unit, request.formerNames(), Replacements::order, line);
        } else if (event instanceof LineEvent.OfSerial unit) {
            changed = UnitEvents.take(unit, Replacements::order, line);
        } else if (event instanceof LineEvent.Expedite expedite) {
            changed = Expedites.take(expedite.workOrder(), line);
        } else if (event instanceof LineEvent.Thaw) {
            changed = Withdrawals.thaw(line);
        } else if (event instanceof LineEvent.Cleared cleared) {
            changed = UnitEvents.clear(cleared.seq(), line);
        } else if (event instanceof LineEvent.Hold hold) {
            changed = HoldEvents.hold(hold, request.formerNames(), line);
        } else {
            changed = HoldEvents.resume((LineEvent.Resume) event, request.formerNames(), line);
        }
        return changed ? Outcome.ACCEPTED : Outcome.DUPLICATE;
    }
}
