package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.jspecify.annotations.Nullable;

/** Parses a request's body as JSON, whatever its Content-Type says. */
final class Body {
  /** How a body begins that was meant well, and what to tell its sender. */
  private static final List<Map.Entry<Pattern, String>> MISTAKES =
      List.of(
          Map.entry(
              Pattern.compile("[\\w.%\\[\\]-]+="),
              "The body is form-encoded. Send it as a JSON object."),
          Map.entry(
              Pattern.compile("--\\S+\\s+(?i:content-)"),
              "The body is a multipart form. Send it as a JSON object."),
          Map.entry(
              Pattern.compile("\\x1f"),
              "The body looks compressed. Send the header Content-Encoding: gzip."),
          Map.entry(
              Pattern.compile("\\[object "),
              "The body is a JavaScript object as text. Send it through JSON.stringify."),
          Map.entry(
              Pattern.compile("\\s*(?:'|\\{\\s*['\\p{Pi}\\w])"),
              "The body is not valid JSON: names and text need straight double quotes. A shell may"
                  + " have removed them."));

  private Body() {}

  static Fields parse(Request request) {
    return parse(isCompressed(request) ? inflate(request) : request.body());
  }

  static boolean isCompressed(Request request) {
    return request.body().hasRemaining()
        && List.of("gzip", "x-gzip", "deflate").contains(encoding(request));
  }

  static Rejection tooLarge() {
    return Code.PAYLOAD_TOO_LARGE.because("The body is larger than 1 MB.");
  }

  private static String encoding(Request request) {
    return Request.once(request.header("content-encoding").orElse(""))
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  private static ByteBuffer inflate(Request request) {
    ByteBuffer body = request.body();
    InputStream packed =
        new ByteArrayInputStream(
            body.array(), body.arrayOffset() + body.position(), body.remaining());
    try (InputStream plain =
        encoding(request).equals("deflate")
            ? new InflaterInputStream(packed)
            : new GZIPInputStream(packed)) {
      byte[] bytes = plain.readNBytes(Request.MAX_BODY_BYTES + 1);
      if (bytes.length > Request.MAX_BODY_BYTES) {
        throw tooLarge();
      }
      return ByteBuffer.wrap(bytes);
    } catch (IOException | StackOverflowError e) {
      // The JDK recurses once per empty gzip member.
      throw Code.INVALID_JSON.because(
          "The body is not in the " + encoding(request) + " format that Content-Encoding names.");
    }
  }

  /** Jackson tells UTF-8, UTF-16 and UTF-32 apart, and skips a byte-order mark. */
  private static Fields parse(ByteBuffer body) {
    JsonNode root;
    try {
      root =
          isEmpty(body)
              ? Json.object()
              : Json.MAPPER.readTree(
                  body.array(), body.arrayOffset() + body.position(), body.remaining());
    } catch (StreamConstraintsException e) {
      throw Code.INVALID_JSON.because(
          "The body is nested deeper than "
              + Json.MAX_DEPTH
              + " levels, has more than "
              + Json.MAX_TOKENS
              + " names, values and brackets, or a number or name in it is too long.");
    } catch (JsonProcessingException e) {
      throw Code.INVALID_JSON.because(
          otherFormat(body).orElseGet(() -> cause(e) + place(e.getLocation())));
    } catch (IOException e) {
      throw Code.INVALID_JSON.because("The body is not in UTF-8, UTF-16 or UTF-32.");
    } catch (NumberFormatException | ArithmeticException e) {
      throw Code.INVALID_JSON.because("The body holds a number with too large an exponent.");
    }
    if (root.isMissingNode()) {
      return new Fields(Json.object(), "");
    }
    if (!root.isObject()) {
      throw Code.INVALID_JSON.because(
          root.isTextual()
              ? "The body is a JSON string, and must be an object. Was it encoded twice?"
              : "The body must be a JSON object.");
    }
    return new Fields(root, "");
  }

  private static boolean isEmpty(ByteBuffer body) {
    return !body.hasRemaining() || body.equals(ByteBuffer.wrap(new byte[] {-17, -69, -65}));
  }

  private static Optional<String> otherFormat(ByteBuffer body) {
    String start =
        UTF_8.decode(body.slice(body.position(), Math.min(body.remaining(), 200))).toString();
    return MISTAKES.stream()
        .filter(mistake -> mistake.getKey().matcher(start).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Jackson's own message quotes the body, which may hold a secret. */
  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (message.startsWith("Duplicate field")) {
      return "The body names a field twice";
    }
    return message.startsWith("Invalid UTF-8")
        ? "The body is not valid UTF-8"
        : "The body is not valid JSON";
  }

  private static String place(@Nullable JsonLocation at) {
    return at == null ? "." : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ").";
  }
}
