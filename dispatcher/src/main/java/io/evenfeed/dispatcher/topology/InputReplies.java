package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.Received;
import io.evenfeed.client.output.AnswerMessage;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.store.InboxRecord;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.report.Answer;
import io.evenfeed.model.line.state.Notices;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells what became of an input: on the rejected topic, on the board, and in a receipt if the sender asked for one. */
final class InputReplies {
    private static final Logger LOG = LoggerFactory.getLogger(InputReplies.class);

    private final ProcessorContext<byte[], byte[]> context;
    private final Board board;

    InputReplies(ProcessorContext<byte[], byte[]> context, Board board) {
        this.context = context;
        this.board = board;
    }

    void taken(Received input, Step step) {
        String line = step.state().line();
        List<Warning> warnings = step.warnings().stream()
                .map(warning -> withSimilarLine(warning, line))
                .toList();
        warnings.forEach(warning -> board.seeWarning(line, warning, now()));
        Notices changed = step.changes().notices();
        if (changed != null
                && changed.warnings().stream().noneMatch(warning -> warning.code() == Warning.Code.UNKNOWN_LINE)) {
            board.endWarningOfUnknownLine(line);
        }
        String request = input.request();
        if (request != null) {
            send(Receipt.of(request, step.outcome(), step.status(), step.unit(), warnings));
        }
    }

    void answer(Received query, String line, Answer answer) {
        String request = query.request();
        if (request == null) {
            throw new Refusal(
                    "missing-field",
                    "the header " + Receipt.HEADER + " is missing, so this question has no receipt to be answered in");
        }
        send(request, AnswerMessage.write(request, line, answer, now()));
    }

    /** The input asked for nothing, as a tombstone does. */
    void ignored(Received input) {
        String request = input.request();
        if (request != null) {
            send(Receipt.of(request, Outcome.DUPLICATE, null, null, List.of()));
        }
    }

    /** No input stops the dispatcher, not even one that meets a fault in it. Kafka's own errors are not the input's. */
    void refused(Received input, String line, RuntimeException error) {
        if (error instanceof KafkaException) {
            throw error;
        }
        if (error instanceof Refusal refusal) {
            reject(input, line, refusal);
        } else {
            LOG.error("fault on {}-{} at offset {}", input.topic(), input.partition(), input.offset(), error);
            reject(
                    input,
                    line,
                    new Refusal("internal-error", "this input met a fault in Evenfeed and had no effect: " + error));
        }
    }

    void reject(Received input, String line, Refusal refusal) {
        String named = line.equals(InboxRecord.NO_LINE) ? null : line;
        byte[] key = named == null ? null : named.getBytes(UTF_8);
        context.forward(
                new Record<>(key, input.rejected(refusal, named, now()), context.currentSystemTimeMs()),
                DispatchTopology.REJECTED);
        String request = input.request();
        if (request != null) {
            send(Receipt.of(request, refusal));
        }
    }

    /** The model sees one line at a time. Only the board knows the others, which may be on other instances. */
    private Warning withSimilarLine(Warning warning, String line) {
        return warning.code() != Warning.Code.UNKNOWN_LINE
                ? warning
                : board.lineSimilarTo(line)
                        .map(similar -> new Warning(
                                warning.code(),
                                warning.subject(),
                                warning.message() + "; if " + similar + " was meant, hold " + similar + " and resume "
                                        + line))
                        .orElse(warning);
    }

    private void send(Receipt receipt) {
        send(receipt.request(), receipt.write());
    }

    private void send(String request, byte[] receipt) {
        context.forward(
                new Record<>(request.getBytes(UTF_8), receipt, context.currentSystemTimeMs()),
                DispatchTopology.RECEIPTS);
    }

    private Instant now() {
        return Instant.ofEpochMilli(context.currentSystemTimeMs());
    }
}
