telemetry: 'off'
extends: [recommended-strict]
rules:
  # The project has chosen no licence.
  info-license: 'off'
  # The refusals that every route shares are its `default` reply.
  operation-4xx-response: 'off'
  no-invalid-schema-examples: error
  no-required-schema-properties-undefined: error
  operation-operationId: error
  operation-tag-defined: error
