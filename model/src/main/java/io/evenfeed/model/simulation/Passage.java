package io.evenfeed.model.simulation;

/**
 * The times of one unit on its way down the line.
 *
 * @param arrived the trunk has finished it
 * @param leftTrunk later than {@code arrived} if it blocked the trunk
 * @param taken its branch takes it
 * @param begun later than {@code taken} if the branch broke down
 * @param done its branch has finished it
 * @param queue the buffer places of its branch that are taken once it has left the trunk
 */
public record Passage(long arrived, long leftTrunk, long taken, long begun, long done, int queue) {}
