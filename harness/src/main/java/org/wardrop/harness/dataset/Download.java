package org.wardrop.harness.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextFile;

/** One attempt to get one URL into a file. */
record Download(
        Proxies proxies,
        Patience patience,
        String path,
        @Nullable Long bytes,
        Path target) {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final String TRY_MIRROR = "name a folder or URL that has the file with --mirror or WARDROP_MIRROR";

    /** How far a failed attempt got. */
    enum Stage {
        NO_CONNECTION,
        NO_ANSWER,
        ANSWERED
    }

    /** A failure that another attempt may not meet. */
    static final class Setback extends Exception {
        private static final long serialVersionUID = 1;

        final Stage stage;
        final Duration retryAfter;

        Setback(Stage stage, String cause, Duration retryAfter) {
            super(cause);
            this.stage = stage;
            this.retryAfter = retryAfter;
        }

        Setback(Stage stage, Throwable cause) {
            this(stage, describe(cause), Duration.ZERO);
        }

        private static String describe(Throwable cause) {
            if (cause instanceof SocketTimeoutException || cause instanceof TimeoutException) {
                return "timed out";
            }
            String message = Objects.requireNonNullElse(
                    cause.getMessage(), cause.getClass().getSimpleName());
            return cause instanceof UnknownHostException ? "unknown host " + message : message;
        }
    }

    void from(URI first) throws Setback, IOException, InterruptedException {
        URI url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpURLConnection connection = connect(url);
            try {
                int status = status(connection);
                if (!REDIRECTS.contains(status)) {
                    checkStatus(status, connection, url);
                    save(connection);
                    return;
                }
                url = redirect(url, connection.getHeaderField("Location"));
            } finally {
                connection.disconnect();
            }
        }
        throw refusal(first + " redirects more than " + MAX_REDIRECTS + " times");
    }

    /** Connects on a thread of its own, because the JDK's timeout does not cover looking up a name. */
    private HttpURLConnection connect(URI url) throws Setback, IOException, InterruptedException {
        HttpURLConnection connection = proxies.connection(url);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) patience.connect().toMillis());
        connection.setReadTimeout((int) patience.read().toMillis());
        connection.setRequestProperty("User-Agent", "wardrop");
        connection.setRequestProperty("Accept", "*/*");
        // Without this a server may compress, and the hash is of the plain file.
        connection.setRequestProperty("Accept-Encoding", "identity");
        var connecting = new FutureTask<>(() -> {
            connection.connect();
            return connection;
        });
        var thread = new Thread(connecting, "connect");
        thread.setDaemon(true);
        thread.start();
        try {
            return connecting.get(patience.connect().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new Setback(Stage.NO_CONNECTION, Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static int status(HttpURLConnection connection) throws Setback {
        try {
            return connection.getResponseCode();
        } catch (IOException e) {
            throw new Setback(Stage.NO_ANSWER, e);
        }
    }

    private static void checkStatus(int status, HttpURLConnection connection, URI url) throws Setback {
        if (status == 408 || status == 429 || status >= 500) {
            throw new Setback(Stage.ANSWERED, "HTTP " + status, retryAfter(connection.getHeaderField("Retry-After")));
        }
        if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
            throw new DatasetUnavailableException(
                    "the proxy wants a login (HTTP 407)",
                    "Give it in the proxy variable, as http://user:password@host:port");
        }
        if (status != HttpURLConnection.HTTP_OK) {
            throw refusal(url + (status == HttpURLConnection.HTTP_NOT_FOUND ? " was not found" : " was refused")
                    + " (HTTP " + status + ")");
        }
    }

    private static Duration retryAfter(@Nullable String header) {
        if (header == null) {
            return Duration.ZERO;
        }
        if (header.strip().matches("\\d{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(header.strip()));
        }
        try {
            return Duration.between(
                    Instant.now(),
                    ZonedDateTime.parse(header.strip(), DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant());
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    static URI redirect(URI from, @Nullable String location) {
        URI to;
        try {
            to = from.resolve(location == null ? "none:none" : location.replace(" ", "%20"));
        } catch (IllegalArgumentException e) {
            throw refusal(from + " redirects to something that is not a URL");
        }
        boolean secure = "https".equalsIgnoreCase(to.getScheme());
        if (!WebSource.isWebAddress(to) || (!secure && "https".equalsIgnoreCase(from.getScheme()))) {
            throw refusal(from + " redirects to a place that is not on the web, or less secure");
        }
        return to;
    }

    private void save(HttpURLConnection connection) throws Setback, IOException {
        long announced = connection.getContentLengthLong();
        long expected = announced >= 0 || bytes == null ? announced : bytes;
        // A little past the pinned size is kept, so that an error page can be told for what it is.
        long most = bytes == null ? TextFile.MAX_BYTES : bytes + (1 << 20);
        long received = 0;
        try (OutputStream out = Files.newOutputStream(target);
                ProgressBar bar = progress(expected)) {
            InputStream in = body(connection);
            byte[] buffer = new byte[1 << 16];
            for (int read = read(in, buffer); read >= 0; read = read(in, buffer)) {
                received += read;
                if (Math.max(announced, received) > most) {
                    throw refusal("what was served for " + path + " is larger than that file can be");
                }
                out.write(buffer, 0, read);
                bar.stepTo(received);
            }
        }
        if (received < expected && DatasetStore.standIn(target).isEmpty()) {
            throw new Setback(
                    Stage.ANSWERED,
                    "the connection was cut after " + received + " of " + expected + " bytes",
                    Duration.ZERO);
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private ProgressBar progress(long expected) {
        var bar = new ProgressBarBuilder()
                .setTaskName(path.substring(path.lastIndexOf('/') + 1))
                .setInitialMax(expected)
                .setUnit(" kB", 1000)
                .setUpdateIntervalMillis(200)
                .setStyle(ProgressBarStyle.ASCII);
        if (System.console() == null) {
            bar.setConsumer(new DelegatingProgressBarConsumer(ignored -> {}, 80));
        }
        return bar.build();
    }

    private static InputStream body(HttpURLConnection connection) throws Setback {
        try {
            return connection.getInputStream();
        } catch (IOException e) {
            throw new Setback(Stage.ANSWERED, e);
        }
    }

    private static int read(InputStream in, byte[] buffer) throws Setback {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw new Setback(Stage.ANSWERED, e);
        }
    }

    private static DatasetUnavailableException refusal(String reason) {
        return new DatasetUnavailableException(reason, "Check the address, or " + TRY_MIRROR);
    }
}
