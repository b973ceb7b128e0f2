package org.coinledger.clients;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.testing.ApiContract;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** Writes a request byte for byte as some client library does, which an HTTP client would not. */
record Wire(TestBank bank, List<String> headers) {
  private static final String JSON = "Content-Type: application/json";

  static Wire httpUrlConnection(TestBank bank) {
    return new Wire(
        bank,
        List.of(JSON + "; charset=UTF-8", "Accept: text/html, image/gif, image/jpeg, */*; q=0.2"));
  }

  static Wire javaNetHttp(TestBank bank) {
    return new Wire(
        bank,
        List.of(
            JSON,
            "Connection: Upgrade, HTTP2-Settings",
            "Upgrade: h2c",
            "HTTP2-Settings: AAEAAEAAAAIAAAABAAMAAABkAAQBAAAAAAUAAEAA"));
  }

  static Wire axios(TestBank bank) {
    return new Wire(
        bank,
        List.of(
            JSON,
            "Accept: application/json, text/plain, */*",
            "Accept-Encoding: gzip, compress, deflate, br"));
  }

  static Wire axiosWithoutBody(TestBank bank) {
    return new Wire(bank, List.of("Content-Type: application/x-www-form-urlencoded"));
  }

  static Wire fetch(TestBank bank, String origin) {
    return new Wire(bank, List.of(JSON, "Accept: */*", "Origin: " + origin));
  }

  Wire session(String token) {
    return new Wire(
        bank,
        Stream.concat(headers.stream(), Stream.of("Authorization: Bearer " + token)).toList());
  }

  Reply get(String path) {
    return send("GET", path, "");
  }

  /** The template has single quotes for JSON's double ones. */
  Reply post(String path, String template, Object... values) {
    return send("POST", path, template.replace('\'', '"').formatted(values));
  }

  private Reply send(String method, String path, String body) {
    URI server = URI.create(bank.url());
    List<String> lines = new ArrayList<>();
    lines.add(method + " " + path + " HTTP/1.1");
    lines.add("Host: " + server.getAuthority());
    lines.add("Content-Length: " + body.getBytes(UTF_8).length);
    lines.addAll(headers);
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(UTF_8));
      Reply reply = read(new BufferedInputStream(socket.getInputStream()));
      ApiContract.check(method, path, reply);
      return reply;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reply read(InputStream in) throws IOException {
    int status = Integer.parseInt(line(in).split(" ")[1]);
    Map<String, List<String>> fields = new HashMap<>();
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      String[] field = line.split(": ", 2);
      fields.put(field[0], List.of(field[1]));
    }
    HttpHeaders headers = HttpHeaders.of(fields, (name, value) -> true);
    int length = (int) headers.firstValueAsLong("Content-Length").orElseThrow();
    return new Reply(status, headers, new String(in.readNBytes(length), UTF_8));
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n' && c != -1; c = in.read()) {
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
