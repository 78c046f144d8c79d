package io.evenfeed.dispatcher.topology;

import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What all tasks of one instance share.
 *
 * @param inboxId the inbox topic's id
 * @param topicIds asks Kafka for the present id of a topic
 */
record InstanceParts(
        SearchPool searchPool,
        Supplier<PollLoop> loopOfThread,
        CatchUp catchUp,
        String inboxId,
        UnaryOperator<String> topicIds,
        OptionalTopics optionalTopics,
        Board board) {}
