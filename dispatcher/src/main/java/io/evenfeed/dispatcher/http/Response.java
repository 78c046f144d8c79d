package io.evenfeed.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.json.JsonObject;

@SuppressWarnings("ArrayRecordComponent") // Sent and never compared.
record Response(int status, String type, byte[] body) {
    static Response text(int status, String text) {
        return new Response(status, "text/plain; charset=utf-8", (text + "\n").getBytes(UTF_8));
    }

    static Response json(int status, byte[] json) {
        return new Response(status, "application/json", json);
    }

    static Response refusal(int status, String reason, String message) {
        return json(status, JsonObject.bytes(json -> json.text("reason", reason).text("message", message)));
    }
}
