package org.coinledger.senders;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.HttpsSupport;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.Timeout;
import org.coinledger.deliveries.SendResult;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.coinledger.time.Threads;
import org.coinledger.webhooks.PublicAddresses;
import org.coinledger.webhooks.WebhookSender;
import org.coinledger.webhooks.WebhookSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Posts to URLs that strangers chose: no redirect, no proxy, and a bound on time and on bytes. */
final class HttpWebhookSender implements WebhookSender, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HttpWebhookSender.class);
  private static final int MAX_REPLY_BYTES = 16 * 1024;
  private static final Http1Config HEADER_LIMITS =
      Http1Config.custom().setMaxLineLength(8 * 1024).setMaxHeaderCount(100).build();

  private final WebhookSettings settings;
  private final CloseableHttpClient client;
  private final ExecutorService calls = Executors.newCachedThreadPool(Threads.daemons("webhook"));

  HttpWebhookSender(WebhookSettings settings) {
    this(
        settings,
        new AddressGuard(
            InetAddress::getAllByName,
            address -> settings.allowPrivate() || PublicAddresses.contain(address)),
        SSLContexts.createDefault());
  }

  HttpWebhookSender(WebhookSettings settings, AddressGuard guard, SSLContext tls) {
    this.settings = settings;
    Timeout timeout = Timeout.ofMilliseconds(settings.timeoutMs());
    client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .setDnsResolver(guard)
                    .setTlsSocketStrategy(
                        new DefaultClientTlsStrategy(
                            tls,
                            HostnameVerificationPolicy.BOTH,
                            HttpsSupport.getDefaultHostnameVerifier()))
                    .setConnectionFactory(
                        ManagedHttpClientConnectionFactory.builder()
                            .http1Config(HEADER_LIMITS)
                            .build())
                    .setDefaultConnectionConfig(
                        ConnectionConfig.custom()
                            .setConnectTimeout(timeout)
                            .setSocketTimeout(timeout)
                            .build())
                    // Many webhooks share a host, and none may wait for another's connection.
                    .setMaxConnPerRoute(Integer.MAX_VALUE)
                    .setMaxConnTotal(Integer.MAX_VALUE)
                    .build())
            .setRoutePlanner(new DefaultRoutePlanner(DefaultSchemePortResolver.INSTANCE))
            .setConnectionReuseStrategy((request, response, context) -> false)
            .setUserAgent("Coin-Ledger")
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .disableCookieManagement()
            .disableContentCompression()
            .disableAuthCaching()
            .build();
  }

  @Override
  public SendResult send(Post post) {
    if (!settings.allowPrivate() && !"https".equalsIgnoreCase(post.url().getScheme())) {
      return SendResult.failed("The URL is not HTTPS.");
    }
    HttpPost request = signed(post);
    CompletableFuture<SendResult> result = new CompletableFuture<>();
    // On another thread, because nothing can interrupt a name look-up.
    Future<?> call = calls.submit(() -> exchange(request, result));
    try {
      call.get(settings.timeoutMs(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      result.complete(SendResult.timedOut());
    } catch (ExecutionException e) {
      LOG.warn("A webhook call failed with {}", String.valueOf(e.getCause()).split(":", 2)[0]);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      request.cancel();
    }
    return result.getNow(SendResult.failed("The request could not be made."));
  }

  @Override
  public void close() {
    calls.shutdown();
    client.close(CloseMode.IMMEDIATE);
  }

  /** The status decides. The body is read only so that a small one is not cut off. */
  private void exchange(HttpPost request, CompletableFuture<SendResult> result) {
    try {
      // Not closed but cancelled by the caller: closing would read the body to its end.
      ClassicHttpResponse response = client.executeOpen(null, request, null);
      result.complete(judge(response));
      HttpEntity body = response.getEntity();
      if (body != null) {
        body.getContent().readNBytes(MAX_REPLY_BYTES);
      }
    } catch (IOException e) {
      result.complete(failure(e));
    }
  }

  private static SendResult judge(ClassicHttpResponse response) {
    int status = response.getCode();
    if (status / 100 == 2) {
      return SendResult.delivered(status);
    }
    return new SendResult(
        status == 410 ? SendResult.Ending.UNWANTED : SendResult.Ending.FAILED,
        status,
        "The endpoint answered "
            + status
            + (status / 100 == 3 ? ". Redirects are not followed." : "."),
        RetryAfter.ms(response, Clock.SYSTEM.nowMs()));
  }

  /** A private name and an unknown one read alike, so that the log does not map a network. */
  private static SendResult failure(IOException e) {
    if (e instanceof InterruptedIOException) {
      return SendResult.timedOut();
    }
    if (e instanceof UnknownHostException) {
      return SendResult.failed("The host does not resolve to public addresses.");
    }
    if (e instanceof SSLException) {
      return SendResult.failed("TLS failed. Check the endpoint's certificate.");
    }
    return SendResult.failed(
        e instanceof ConnectException
            ? "The connection was refused."
            : "The connection broke, or the answer was not HTTP within the limits.");
  }

  private static HttpPost signed(Post post) {
    long seconds = post.atMs() / Millis.SECOND;
    List<String> signatures = new ArrayList<>();
    try {
      for (String secret : post.secrets()) {
        signatures.add(new Webhook(secret).sign(post.id(), seconds, post.body()));
      }
    } catch (EmptyWebhookSecretException | WebhookSigningException e) {
      throw new IllegalStateException("A webhook's secret cannot sign", e);
    }
    HttpPost request = new HttpPost(post.url());
    request.setHeader("webhook-id", post.id());
    request.setHeader("webhook-timestamp", seconds);
    request.setHeader("webhook-signature", String.join(" ", signatures));
    request.setEntity(
        new ByteArrayEntity(post.body().getBytes(UTF_8), ContentType.create("application/json")));
    return request;
  }
}
