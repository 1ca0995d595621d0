package io.extremum.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that gives set answers and remembers its calls. */
public final class MockServer implements AutoCloseable {
    public record Call(Headers headers, String body) {}

    private final HttpServer server;
    private final Map<String, List<Call>> calls = new ConcurrentHashMap<>();

    public MockServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.start();
    }

    public String authority() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    /** Answers with the statuses in turn, the last for good, and returns the URL. A redirect goes to {@code /moved}. */
    public String answer(String path, String json, int... statuses) {
        server.createContext(path, exchange -> {
            int status = statuses[Math.min(calls(path).size(), statuses.length - 1)];
            calls(path)
                    .add(new Call(
                            exchange.getRequestHeaders(),
                            new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.getResponseHeaders().add("Location", "/moved");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
            exchange.close();
        });
        return "http://" + authority() + path;
    }

    public List<Call> calls(String path) {
        return calls.computeIfAbsent(path, unseen -> new CopyOnWriteArrayList<>());
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
