package org.wardrop.dataset;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.HttpResponseException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.client5.http.impl.auth.CredentialsProviderBuilder;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.URIScheme;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextFile;
import org.wardrop.model.InputException;

/** Upstream, or a mirror on the web. It remembers a server that cannot be reached, so that many datasets do not each wait for it. */
final class WebSource implements Source {
    private static final int RETRIES = 3;

    private final URI base;
    private final Proxies proxies;
    private final Timeout patience;
    private final Consumer<String> log;
    private @Nullable DatasetUnavailableException unreachable;

    /** {@code patience} is the longest wait for a connection, for the next bytes, and before another try. */
    WebSource(String base, Proxies proxies, Duration patience, Consumer<String> log) {
        this.base = baseOf(base);
        this.proxies = proxies;
        this.patience = Timeout.of(patience);
        this.log = log;
    }

    static URI baseOf(String url) {
        try {
            var base = new URI((url.endsWith("/") ? url : url + "/").replace(" ", "%20"));
            if (base.getHost() != null && base.getPort() <= 0xffff && url.matches("(?i)https?://[^@/]*(/[^?#]*)?")) {
                return base;
            }
        } catch (URISyntaxException e) {
            throw new InputException("the base URL of datasets is not valid: " + e.getReason(), e);
        }
        throw new InputException("the base URL of datasets must be http(s)://host/folder, with no login or query");
    }

    @Override
    public void copy(String path, @Nullable Long bytes, Path target) throws IOException {
        if (unreachable != null) {
            throw unreachable;
        }
        URI url = base.resolve(URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20"));
        log.accept("fetching " + url);
        // A little past the pinned size is kept, so that an error page can be told for what it is.
        Files.write(target, get(url, bytes == null ? TextFile.MAX_BYTES : (int) (bytes + (1 << 20))));
    }

    private byte[] get(URI url, int most) {
        try (CloseableHttpClient client = client()) {
            return client.execute(new HttpGet(url), response -> {
                if (response.getCode() != HttpStatus.SC_OK) {
                    throw new HttpResponseException(response.getCode(), response.getReasonPhrase());
                }
                byte[] body = response.getEntity().getContent().readNBytes(most + 1);
                if (body.length > most) {
                    throw new IOException("what was served is larger than that file can be");
                }
                return body;
            });
        } catch (UnknownHostException | ConnectException | ConnectTimeoutException e) {
            unreachable = new DatasetUnavailableException(
                    base.getHost() + " cannot be reached: " + e.getMessage(),
                    "Check the network and https_proxy, or name a local copy in WARDROP_MIRROR");
            throw unreachable;
        } catch (IOException e) {
            throw new DatasetUnavailableException(
                    url + " failed: " + Objects.requireNonNullElse(e.getMessage(), e.getCause()),
                    "Check the address and try again, or name a local copy in WARDROP_MIRROR");
        }
    }

    private CloseableHttpClient client() {
        HttpClientBuilder client = HttpClients.custom()
                .setUserAgent("wardrop")
                .disableContentCompression()
                .setDefaultRequestConfig(
                        RequestConfig.custom().setResponseTimeout(patience).build())
                .setRedirectStrategy(new KeepingHttps())
                .setRetryStrategy(new DefaultHttpRequestRetryStrategy(RETRIES, TimeValue.ofSeconds(1)) {
                    @Override
                    public boolean retryRequest(HttpResponse response, int tries, HttpContext context) {
                        return super.retryRequest(response, tries, context)
                                && getRetryInterval(response, tries, context).compareTo(patience) <= 0;
                    }
                })
                .useSystemProperties();
        var connections = PoolingHttpClientConnectionManagerBuilder.create()
                .useSystemProperties()
                .setDefaultConnectionConfig(
                        ConnectionConfig.custom().setConnectTimeout(patience).build());
        proxies.proxyFor(base).ifPresent(proxy -> {
            if (proxy.getScheme().startsWith("socks")) {
                var address = new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 1080 : proxy.getPort());
                connections.setDefaultSocketConfig(
                        SocketConfig.custom().setSocksProxyAddress(address).build());
                return;
            }
            HttpHost host = new HttpHost(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort());
            client.setProxy(host);
            if (proxy.getUserInfo() != null) {
                String[] login = (proxy.getUserInfo() + (proxy.getUserInfo().contains(":") ? "" : ":")).split(":", 2);
                client.setDefaultCredentialsProvider(CredentialsProviderBuilder.create()
                        .add(host, login[0], login[1].toCharArray())
                        .build());
            }
        });
        return client.setConnectionManager(connections.build()).build();
    }

    /** A file that is not locked yet has no hash to check, so only HTTPS shows that it is the server's own. */
    private static final class KeepingHttps extends DefaultRedirectStrategy {
        @Override
        public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
                throws HttpException {
            URI target = super.getLocationURI(request, response, context);
            if (URIScheme.HTTPS.same(request.getScheme()) && !URIScheme.HTTPS.same(target.getScheme())) {
                throw new ProtocolException("it redirects to an address without HTTPS");
            }
            return target;
        }
    }
}
