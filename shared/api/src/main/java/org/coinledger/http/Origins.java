package org.coinledger.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.IPAddressStringParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.limits.Origin;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;

/** Works out which address a request comes from, and whether that address is trusted. */
public final class Origins {
  private static final List<String> FORWARDING_HEADERS =
      List.of("x-forwarded-for", "forwarded", "x-real-ip", "cf-connecting-ip");
  private static final int MAX_HOPS = 20;
  private static final Pattern WITH_PORT = Pattern.compile("\\[(.+)](?::[0-9]+)?|([0-9.]+):[0-9]+");

  /** Null stands for the default: loopback, unless the request was forwarded. */
  private final @Nullable List<IPAddress> trusted;

  private final List<IPAddress> proxies;
  private final Cache<String, Hop> hops =
      Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();

  private Origins(@Nullable List<IPAddress> trusted, List<IPAddress> proxies) {
    this.trusted = trusted;
    this.proxies = proxies;
  }

  static Origins from(Environment environment) {
    String expected = "\"none\", or addresses and CIDR blocks separated by commas";
    return new Origins(
        environment.parsed("COIN_TRUSTED_IPS", expected, Origins::blocks).orElse(null),
        environment.parsed("COIN_TRUSTED_PROXIES", expected, Origins::blocks).orElse(List.of()));
  }

  public Origin of(Request request) {
    Hop client = hop(request.peer());
    if (client.proxy()) {
      // Each proxy appends its peer, so the chain can be believed from the right until it leaves
      // them.
      String[] chain = request.header("x-forwarded-for").orElse("").split(",", -1);
      for (int i = chain.length - 1;
          i >= Math.max(0, chain.length - MAX_HOPS) && client.proxy() && !chain[i].isBlank();
          i--) {
        client = hop(chain[i].strip());
      }
    }
    boolean forwarded =
        trusted == null
            && FORWARDING_HEADERS.stream().anyMatch(name -> request.header(name).isPresent());
    return new Origin(client.network(), client.trusted() && !forwarded);
  }

  /** Whether a peer that is no listed proxy speaks for somebody else. */
  boolean ignoresForwarding(Request request) {
    Optional<String> chain = request.header("x-forwarded-for");
    // API Gateway writes the peer itself into the header.
    return chain.isPresent()
        && !hop(request.peer()).proxy()
        && !chain.get().strip().equals(request.peer());
  }

  private Hop hop(String text) {
    return hops.get(text.length() > 64 ? "" : text, this::classify);
  }

  private Hop classify(String text) {
    Matcher port = WITH_PORT.matcher(text);
    IPAddress address = parse(port.matches() ? port.group(port.group(1) == null ? 2 : 1) : text);
    if (address == null || address.isPrefixed()) {
      return new Hop("unknown", false, false);
    }
    IPAddress network =
        address.isIPv6() ? address.toIPv6().removeZone().toPrefixBlock(64) : address;
    return new Hop(
        network.toCanonicalString(),
        trusted == null
            ? address.isLoopback()
            : trusted.stream().anyMatch(b -> b.contains(address)),
        proxies.stream().anyMatch(block -> block.contains(address)));
  }

  private static List<IPAddress> blocks(String list) {
    if (list.equalsIgnoreCase("none")) {
      return List.of();
    }
    List<IPAddress> blocks = new ArrayList<>();
    for (String text : list.split("[,;\\s]+", -1)) {
      IPAddress block = parse(text);
      if (block != null) {
        blocks.add(block.toPrefixBlock());
      } else if (!text.isEmpty()) {
        throw new IllegalArgumentException("not an address");
      }
    }
    return blocks;
  }

  private static @Nullable IPAddress parse(String text) {
    IPAddressStringParameters plain =
        new IPAddressStringParameters.Builder()
            .allowEmpty(false)
            .allowAll(false)
            .allowSingleSegment(false)
            .allow_inet_aton(false)
            .allowPrefixOnly(false)
            .setRangeOptions(IPAddressStringParameters.RangeParameters.NO_RANGE)
            .toParams();
    IPAddress address = new IPAddressString(text, plain).getAddress();
    return address != null && address.isIPv4Convertible() ? address.toIPv4() : address;
  }

  private record Hop(String network, boolean trusted, boolean proxy) {}
}
