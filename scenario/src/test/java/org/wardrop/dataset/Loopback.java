package org.wardrop.dataset;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;

/** A web server on loopback that answers by a script, whose last answer repeats. */
final class Loopback implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    Loopback(HttpHandler... script) throws IOException {
        this(HttpServer.create(), script);
    }

    /** A server that speaks HTTPS. */
    static Loopback secure(SSLContext tls, HttpHandler... script) throws IOException {
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        return new Loopback(server, script);
    }

    /** Has a new certificate for the loopback address, which it keeps in the folder, and trusts no other. */
    static SSLContext selfSigned(Path folder) throws Exception {
        File file = folder.resolve("keys.p12").toFile();
        String password = "loopback";
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=loopback",
                        "-ext",
                        "SAN=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        password)
                .start()
                .waitFor();
        return SSLContexts.custom()
                .loadKeyMaterial(file, password.toCharArray(), password.toCharArray())
                .loadTrustMaterial(file, password.toCharArray())
                .build();
    }

    private Loopback(HttpServer server, HttpHandler[] script) throws IOException {
        this.server = server;
        server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                script[Math.min(record(exchange), script.length - 1)].handle(exchange);
            }
        });
        server.setExecutor(threads);
        server.start();
    }

    private synchronized int record(HttpExchange exchange) {
        requests.add(exchange.getRequestURI().toString());
        return requests.size() - 1;
    }

    static HttpHandler text(String body) {
        return exchange -> {
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        };
    }

    static HttpHandler status(int code, String... headerAndValue) {
        return exchange -> {
            if (headerAndValue.length > 0) {
                exchange.getResponseHeaders().add(headerAndValue[0], headerAndValue[1]);
            }
            exchange.sendResponseHeaders(code, -1);
        };
    }

    /** Announces the whole body and sends half, then goes on with the ending. */
    static HttpHandler half(String body, HttpHandler ending) {
        return exchange -> {
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes, 0, bytes.length / 2);
            exchange.getResponseBody().flush();
            ending.handle(exchange);
        };
    }

    static HttpHandler hangUp() {
        return exchange -> {
            throw new IOException("the script hangs up");
        };
    }

    /** Says nothing until the server is closed. */
    static HttpHandler silence() {
        return exchange -> {
            try {
                Thread.sleep(Long.MAX_VALUE);
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        };
    }

    String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    List<String> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
