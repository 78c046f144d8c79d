package io.evenfeed.model.line.tracking;

import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.settings.Configurations;
import io.evenfeed.model.line.state.PendingChanges;

/** Takes line events. Each counts once. */
public final class Events {
    private Events() {}

    /** An event that changes nothing still uses up its id: a repeat of it could change something later. */
    public static Outcome take(LineEvent event, Request request, PendingChanges line) {
        String id = request.eventId();
        if (id != null && !line.addEventId(id)) {
            return Outcome.DUPLICATE;
        }
        if (event instanceof LineEvent.Configure configure) {
            return Configurations.take(configure, line);
        }
        boolean changed;
        if (event instanceof LineEvent.OfUnit unit) {
            changed = UnitEvents.take(unit, request.formerNames(), line);
        } else if (event instanceof LineEvent.Cleared cleared) {
            changed = UnitEvents.clear(cleared.seq(), line);
        } else if (event instanceof LineEvent.Hold hold) {
            changed = HoldEvents.hold(hold.product(), request.formerNames(), line);
        } else {
            changed = HoldEvents.resume(((LineEvent.Resume) event).product(), request.formerNames(), line);
        }
        return changed ? Outcome.ACCEPTED : Outcome.DUPLICATE;
    }
}
