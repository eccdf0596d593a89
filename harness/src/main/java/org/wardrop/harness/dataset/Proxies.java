package org.wardrop.harness.dataset;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardrop.model.InputException;

/** Routes connections as {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy} say. */
record Proxies(Map<String, String> environment) {
    private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    /** A connection that is not yet open. With no variable set, the JVM's own proxy settings apply. */
    HttpURLConnection connection(URI target) throws IOException {
        if (isExempt(target)) {
            return (HttpURLConnection) target.toURL().openConnection(Proxy.NO_PROXY);
        }
        URI proxy = proxyFor(target).orElse(null);
        if (proxy == null) {
            return (HttpURLConnection) target.toURL().openConnection();
        }
        if (proxy.getUserInfo() != null && System.getProperty(TUNNEL_SCHEMES) == null) {
            // The JDK withholds a password from a tunnelling proxy by default, but here the user wrote it for that.
            System.setProperty(TUNNEL_SCHEMES, "");
        }
        boolean socks = proxy.getScheme().startsWith("socks");
        int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80;
        var route = new Proxy(
                socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port));
        var connection = (HttpURLConnection) target.toURL().openConnection(route);
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(new Login(proxy.getUserInfo()));
        }
        return connection;
    }

    Optional<URI> proxyFor(URI target) {
        if (isExempt(target)) {
            return Optional.empty();
        }
        String name = target.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
        return variable(name)
                .map(value -> parse(name, value))
                .or(() -> variable("all_proxy").map(value -> parse("all_proxy", value)));
    }

    /** The settings that cannot be honoured on the way to this target. */
    List<String> warnings(URI target) {
        List<String> warnings = new ArrayList<>();
        proxyFor(target).ifPresent(proxy -> {
            if (proxy.getScheme().startsWith("socks") && proxy.getUserInfo() != null) {
                warnings.add(
                        "the login for the SOCKS proxy is not used; use an HTTP proxy, or one that needs no login");
            }
            if (variable("no_proxy").orElse("").matches(".*[\\d:]/\\d.*")) {
                warnings.add("an address range in no_proxy is not understood, so the proxy is used; list "
                        + target.getHost() + " there to connect directly");
            }
        });
        return warnings;
    }

    private boolean isExempt(URI target) {
        String host = target.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
        return Arrays.stream(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + target.getPort() + "$", ""))
                .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name))
                .or(() -> Optional.ofNullable(environment.get(name.toUpperCase(Locale.ROOT))))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    private static URI parse(String name, String value) {
        // The value may hold a password, so no message repeats it.
        String refusal = "the variable " + name + " must be like http://host:port or socks5://host:port";
        try {
            var proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (proxy.getHost() == null
                    || proxy.getPort() > 0xffff
                    || !String.valueOf(proxy.getScheme()).matches("http|socks(5h?)?")) {
                throw new InputException(refusal);
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw new InputException(refusal);
        }
    }

    private static final class Login extends Authenticator {
        private final String[] userAndPassword;

        Login(String userInfo) {
            userAndPassword = (userInfo.contains(":") ? userInfo : userInfo + ":").split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(userAndPassword[0], userAndPassword[1].toCharArray())
                    : null;
        }
    }
}
