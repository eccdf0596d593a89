package org.wardrop.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardrop.dataset.Loopback.half;
import static org.wardrop.dataset.Loopback.hangUp;
import static org.wardrop.dataset.Loopback.silence;
import static org.wardrop.dataset.Loopback.status;
import static org.wardrop.dataset.Loopback.text;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardrop.model.InputException;

class DownloadTest {
    private static final String BODY = "hello world\n";
    /** Pinned by the id that {@code git hash-object} gives, and by nothing else. */
    private static final LockedFile FILE =
            new LockedFile("My Town/net.tntp", "3b18e512dba79e4c8300dd08aeb37f8e728b8dad", null, null);

    @TempDir
    Path cache;

    private final List<String> log = new ArrayList<>();
    private Duration timeout = Duration.ofSeconds(30);

    private DatasetStore store(String url, Map<String, String> environment) {
        return new DatasetStore(
                new Cache(cache), new WebSource(url, new Proxies(environment), timeout, log::add), log::add);
    }

    private DatasetStore store(Loopback server) {
        return store(server.url(), Map.of());
    }

    private void assertFetched(HttpHandler... script) throws IOException {
        try (var server = new Loopback(script)) {
            assertThat(store(server).fetch(FILE)).hasContent(BODY);
        }
    }

    private void assertRefused(String reason, HttpHandler... script) throws IOException {
        try (var server = new Loopback(script)) {
            assertThatThrownBy(() -> store(server).fetch(FILE))
                    .isInstanceOf(DatasetUnavailableException.class)
                    .hasMessageContaining(reason);
        }
        try (Stream<Path> left = Files.walk(cache)) {
            assertThat(left.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void fetchesOnceAndThenUsesTheCache() throws IOException {
        try (var server = new Loopback(text(BODY))) {
            assertThat(store(server).fetch(FILE))
                    .hasContent(BODY)
                    .isEqualTo(store(server).fetch(FILE));
            assertThat(server.requests()).containsExactly("/My%20Town/net.tntp");
        }
    }

    @Test
    void triesABusyServerAgainButNotForEver() throws IOException {
        assertRefused("status code: 503", status(503, "Retry-After", "1"));
        assertFetched(status(429, "Retry-After", "1"), status(503), text(BODY));
    }

    @Test
    void doesNotSitOutAnHour() throws IOException {
        assertRefused("status code: 429", status(429, "Retry-After", "3600"), text(BODY));
    }

    @Test
    void doesNotRetryAMissingFile() throws IOException {
        assertRefused("status code: 404", status(404), text(BODY));
    }

    @Test
    void followsRedirects() throws IOException {
        try (var other = new Loopback(status(307, "Location", "moved%20again"), text(BODY))) {
            assertFetched(status(301, "Location", other.url() + "/new/place"));
            assertThat(other.requests()).containsExactly("/new/place", "/new/moved%20again");
        }
    }

    @Test
    void refusesRedirectsThatLoopOrLeaveTheWeb() throws IOException {
        assertRefused("redirect", status(302, "Location", "/again"));
        assertRefused(
                "net.tntp failed",
                status(302, "Location", cache.resolve("local").toUri().toString()));
    }

    @Test
    void followsARedirectFromHttpsOnlyToHttps(@TempDir Path keys) throws Exception {
        SSLContext usual = SSLContext.getDefault();
        SSLContext tls = Loopback.selfSigned(keys);
        SSLContext.setDefault(tls);
        try (var plain = new Loopback(text(BODY));
                var secure = Loopback.secure(
                        tls,
                        status(302, "Location", "/second"),
                        status(302, "Location", plain.url()),
                        status(302, "Location", "/moved"),
                        text(BODY))) {
            assertThatThrownBy(() -> store(secure).fetch(FILE))
                    .hasMessageContaining("redirects to an address without HTTPS");
            assertThat(plain.requests()).isEmpty();
            assertThat(store(secure).fetch(FILE)).hasContent(BODY);
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    @Test
    void neverKeepsHalfAFile() throws IOException {
        assertRefused("net.tntp failed", half(BODY, hangUp()));
    }

    @Test
    void timesOutBeforeAndDuringTheBody() throws IOException {
        timeout = Duration.ofMillis(500);
        assertRefused("timed out", silence());
        assertRefused("timed out", half(BODY, silence()));
    }

    @Test
    void namesAWebPageForWhatItIs() throws IOException {
        assertRefused(
                "a web page came in place of My Town/net.tntp", text("<!DOCTYPE html><html>Please sign in</html>"));
    }

    @Test
    void neverUsesAWrongHash() throws IOException {
        assertRefused("does not have the hash that the lock pins", text("hello World\n"));
        try (var server = new Loopback(text(BODY))) {
            var otherSha = new LockedFile(FILE.path(), FILE.gitBlob(), 12L, "0".repeat(64));
            assertThatThrownBy(() -> store(server).fetch(otherSha)).hasMessageContaining("does not have the hash");
        }
    }

    @Test
    void stopsABodyFarLargerThanThePinnedFile() throws IOException {
        try (var server = new Loopback(text("x".repeat(2 << 20)))) {
            var sized = new LockedFile(FILE.path(), FILE.gitBlob(), 12L, null);
            assertThatThrownBy(() -> store(server).fetch(sized)).hasMessageContaining("larger than that file can be");
        }
    }

    @Test
    void replacesACorruptCacheEntry() throws IOException {
        try (var server = new Loopback(text(BODY))) {
            DatasetStore store = store(server);
            assertThat(store.state(FILE)).isEqualTo(DatasetStore.State.ABSENT);
            Files.writeString(store.fetch(FILE), "hello w0rld\n");
            assertThat(store.state(FILE)).isEqualTo(DatasetStore.State.CORRUPT);
            assertThat(store.fetch(FILE)).hasContent(BODY);
            assertThat(log).anyMatch(line -> line.contains("is corrupt"));
        }
    }

    @Test
    void namesACacheThatCannotBeWritten() throws IOException {
        Files.createFile(cache.resolve("incoming"));
        try (var server = new Loopback(text(BODY))) {
            assertThatThrownBy(() -> store(server).fetch(FILE))
                    .hasMessageContainingAll("cannot be stored", "WARDROP_CACHE");
        }
    }

    @Test
    void findsOutOnceThatThereIsNoNetwork() throws IOException {
        // Bound but not listening: the port is ours, and refuses connections.
        try (var deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            DatasetStore store = store("http://127.0.0.1:" + deaf.getLocalPort(), Map.of());
            for (int file = 0; file < 3; file++) {
                assertThatThrownBy(() -> store.fetch(FILE))
                        .hasMessageContainingAll("cannot be reached", "WARDROP_MIRROR");
            }
        }
        assertThat(log).hasSize(1);
    }

    @Test
    void goesThroughTheProxyAndLogsIn() throws IOException {
        HttpHandler guarded = exchange -> {
            boolean known =
                    "Basic YW5uOnBAc3M=".equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            (known ? text(BODY) : status(407, "Proxy-Authenticate", "Basic realm=\"test\"")).handle(exchange);
        };
        try (var origin = new Loopback(status(404));
                var proxy = new Loopback(guarded)) {
            assertThatThrownBy(() -> store(origin.url(), Map.of("http_proxy", proxy.url()))
                            .fetch(FILE))
                    .hasMessageContaining("status code: 407");
            var login = Map.of("HTTP_PROXY", proxy.url().replace("//", "//ann:p%40ss@"));
            assertThat(store(origin.url(), login).fetch(FILE)).hasContent(BODY);
            assertThat(proxy.requests()).containsOnly(origin.url() + "/My%20Town/net.tntp");
            assertThat(origin.requests()).isEmpty();
            assertThat(System.getProperties().keySet())
                    .noneMatch(name -> name.toString().matches("jdk.http.*|.*[pP]roxyHost"));
        }
    }

    @Test
    void bypassesTheProxyForAnExemptHost() throws IOException {
        try (var origin = new Loopback(text(BODY));
                var proxy = new Loopback(status(404))) {
            var environment = Map.of("http_proxy", proxy.url(), "no_proxy", "a.invalid, 127.0.0.1");
            assertThat(store(origin.url(), environment).fetch(FILE)).hasContent(BODY);
        }
    }

    @Test
    void choosesTheProxyBySchemeAndHost() {
        var proxies = new Proxies(
                Map.of("HTTPS_PROXY", "s.invalid:3128", "all_proxy", "socks5://a.invalid", "NO_PROXY", ".in.invalid"));
        assertThat(proxies.proxyFor(URI.create("https://x.invalid/"))).contains(URI.create("http://s.invalid:3128"));
        assertThat(proxies.proxyFor(URI.create("http://main.invalid/"))).contains(URI.create("socks5://a.invalid"));
        assertThat(proxies.proxyFor(URI.create("https://x.in.invalid/"))).isEmpty();
        assertThatThrownBy(() -> new Proxies(Map.of("https_proxy", "ftp://ann:secret@p.invalid"))
                        .proxyFor(URI.create("https://x.invalid/")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("https_proxy")
                .hasMessageNotContaining("secret");
    }

    @Test
    void asksForNoCompressionAndNamesAnLfsPointer() throws IOException {
        assertFetched(exchange -> text(!exchange.getRequestHeaders().containsKey("Accept-Encoding") ? BODY : "packed")
                .handle(exchange));
        Files.delete(new Cache(cache).placeOf(FILE));
        assertRefused("Git LFS pointer", text("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n"));
    }
}
