package io.evenfeed.bench.speed;

/** The least that a Java process can do. */
public final class OneLine {
    private OneLine() {}

    public static void main(String[] args) {
        System.out.println("one line");
    }
}
