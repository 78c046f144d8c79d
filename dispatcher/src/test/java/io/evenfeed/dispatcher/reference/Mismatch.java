package io.evenfeed.dispatcher.reference;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The product and the reference disagree. */
final class Mismatch extends RuntimeException {
    Mismatch(String message) {
        super(message, null, false, false);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Mismatch(otherwise);
        }
    }

    static void requireEqual(String what, @Nullable Object reference, @Nullable Object product) {
        if (!Objects.equals(reference, product)) {
            throw new Mismatch(what + ": the reference has " + reference + ", and the product " + product);
        }
    }
}
