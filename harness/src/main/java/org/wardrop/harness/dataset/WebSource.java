package org.wardrop.harness.dataset;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardrop.harness.dataset.Download.Setback;
import org.wardrop.harness.dataset.Download.Stage;
import org.wardrop.model.InputException;

/** Upstream, or a mirror on the web. It retries what may pass, and remembers a server that cannot be reached at all. */
final class WebSource implements Source {
    private final URI base;
    private final Proxies proxies;
    private final Patience patience;
    private final Consumer<String> log;
    private boolean hasAnswered;
    private boolean hasWarned;
    private @Nullable String unreachable;

    WebSource(String base, Proxies proxies, Patience patience, Consumer<String> log) {
        this.base = baseOf(base);
        this.proxies = proxies;
        this.patience = patience;
        this.log = log;
    }

    static URI baseOf(String url) {
        try {
            var base = new URI((url.endsWith("/") ? url : url + "/").replace(" ", "%20"));
            if (isWebAddress(base)
                    && base.getUserInfo() == null
                    && base.getQuery() == null
                    && base.getFragment() == null) {
                return base;
            }
        } catch (URISyntaxException e) {
            throw new InputException("the base URL of datasets is not valid: " + e.getReason(), e);
        }
        throw new InputException("the base URL of datasets must be http(s)://host/folder, with no login or query");
    }

    static boolean isWebAddress(URI url) {
        return url.getHost() != null
                && url.getPort() <= 0xffff
                && String.valueOf(url.getScheme()).matches("(?i)https?");
    }

    @Override
    public void copy(String path, @Nullable Long bytes, Path target) throws IOException {
        if (unreachable != null) {
            throw offline(unreachable);
        }
        URI url = base.resolve(URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20"));
        if (!hasWarned) {
            hasWarned = true;
            proxies.warnings(base).forEach(warning -> log.accept("warning: " + warning));
        }
        log.accept("fetching " + url);
        var download = new Download(proxies, patience, path, bytes, target);
        try {
            int attempt = 1;
            while (!succeeds(download, url, attempt)) {
                attempt++;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DatasetUnavailableException("fetching " + url + " was interrupted", "Run the command again");
        }
    }

    private boolean succeeds(Download download, URI url, int attempt) throws IOException, InterruptedException {
        try {
            download.from(url);
            hasAnswered = true;
            return true;
        } catch (Setback setback) {
            hasAnswered |= setback.stage == Stage.ANSWERED;
            Duration wait = waitAfter(setback, url, attempt);
            log.accept(url + ": " + setback.getMessage() + "; trying again in " + wait.toSeconds() + " s");
            patience.sleeper().sleep(wait);
            return false;
        }
    }

    /** How long to wait before the next attempt; throws if there is to be none. */
    private Duration waitAfter(Setback setback, URI url, int attempt) {
        boolean last = attempt >= patience.attempts();
        if (setback.stage != Stage.ANSWERED && (last || (setback.stage == Stage.NO_CONNECTION && !hasAnswered))) {
            String route = proxies.proxyFor(base)
                    .map(proxy -> " through the proxy " + proxy.getHost())
                    .orElse("");
            unreachable = base.getHost() + " cannot be reached" + route + ": " + setback.getMessage();
            throw offline(unreachable);
        }
        String remedy = "Try again later, or name a local copy with --mirror or WARDROP_MIRROR";
        if (setback.retryAfter.compareTo(patience.longestWait()) > 0) {
            throw new DatasetUnavailableException(
                    url + ": " + setback.getMessage() + ", and the server asks for a wait of "
                            + setback.retryAfter.toSeconds() + " s",
                    remedy);
        }
        if (last) {
            throw new DatasetUnavailableException(
                    url + " failed " + attempt + " times, last with: " + setback.getMessage(), remedy);
        }
        Duration backOff = patience.firstBackOff().multipliedBy(1L << (attempt - 1));
        return backOff.compareTo(setback.retryAfter) > 0 ? backOff : setback.retryAfter;
    }

    private static DatasetUnavailableException offline(String reason) {
        return new DatasetUnavailableException(
                reason, "Check the network and https_proxy, or name a local copy with --mirror or WARDROP_MIRROR");
    }
}
