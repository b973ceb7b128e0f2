package org.coinledger.infra;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.coinledger.stages.StageConfig;
import software.amazon.awscdk.aws_apigatewayv2_integrations.HttpLambdaIntegration;
import software.amazon.awscdk.services.apigatewayv2.CfnStage;
import software.amazon.awscdk.services.apigatewayv2.DomainMappingOptions;
import software.amazon.awscdk.services.apigatewayv2.DomainName;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.apigatewayv2.HttpRoute;
import software.amazon.awscdk.services.apigatewayv2.HttpRouteKey;
import software.amazon.awscdk.services.apigatewayv2.HttpStage;
import software.amazon.awscdk.services.apigatewayv2.ThrottleSettings;
import software.amazon.awscdk.services.lambda.IFunction;
import software.constructs.Construct;

/**
 * The HTTP API. Every path, pages included, goes to the API function. Functions need its URL, so
 * its route comes later.
 */
record FrontDoor(HttpApi api, String url) {
  /** No header and no query, so no session and no card code. */
  private static final String ACCESS_LOG =
      """
      {"requestId":"$context.requestId","time":"$context.requestTime",\
      "ip":"$context.identity.sourceIp","method":"$context.httpMethod","path":"$context.path",\
      "status":$context.status,"ms":$context.responseLatency,\
      "error":"$context.integrationErrorMessage"}\
      """;

  private static final int MAX_BURST = 5_000;

  static FrontDoor create(Construct scope, StageConfig config) {
    HttpApi api =
        HttpApi.Builder.create(scope, "HttpApi")
            .apiName(config.stage().prefix())
            .createDefaultStage(false)
            .build();
    Names.pin(api);
    HttpStage.Builder builder =
        HttpStage.Builder.create(scope, "HttpStage")
            .httpApi(api)
            .stageName("$default")
            .autoDeploy(true)
            .throttle(throttle(config));
    Optional<DomainName> domain = config.domain().map(wanted -> CustomDomain.create(scope, wanted));
    domain.ifPresent(
        name -> builder.domainMapping(DomainMappingOptions.builder().domainName(name).build()));
    ((CfnStage) requireNonNull(builder.build().getNode().getDefaultChild()))
        .setAccessLogSettings(
            CfnStage.AccessLogSettingsProperty.builder()
                .destinationArn(LogGroups.group(scope, config.stage(), "access").getLogGroupArn())
                .format(ACCESS_LOG)
                .build());
    return new FrontDoor(
        api, config.domain().map(own -> "https://" + own.name()).orElseGet(api::getApiEndpoint));
  }

  /** One route takes every method and path. */
  void routeTo(IFunction function) {
    // Under another id CloudFormation would add a second default route, which the API refuses.
    HttpRoute.Builder.create(api, "DefaultRoute")
        .httpApi(api)
        .routeKey(HttpRouteKey.DEFAULT)
        .integration(new HttpLambdaIntegration("Api", function))
        .build();
    Nag.excuse(api, "APIG4", "The function checks sessions, cards and the admin token itself.");
  }

  static ThrottleSettings throttle(StageConfig config) {
    return ThrottleSettings.builder()
        .rateLimit(config.requestsPerSecond())
        .burstLimit(Math.min(MAX_BURST, 2 * config.requestsPerSecond()))
        .build();
  }
}
