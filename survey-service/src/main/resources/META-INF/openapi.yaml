# What the routes' own types cannot say. The rest of /q/openapi is generated from them.
openapi: 3.1.0
security:
  - bearer: []
paths:
  # These share their code with the district's routes, which name no school.
  /api/v1/schools/{school}/term-starts:
    parameters: [{$ref: '#/components/parameters/school'}]
  /api/v1/schools/{school}/term-starts/{termStart}:
    parameters: [{$ref: '#/components/parameters/school'}]
  /api/v1/schools/{school}/term-starts/{termStart}/failures:
    parameters: [{$ref: '#/components/parameters/school'}]
components:
  parameters:
    school: {name: school, in: path, required: true, schema: {type: string}}
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: The local token, or an access token of the OpenID Connect provider.}
  responses:
    Problem:
      description: Why the request was refused, with every bad field under errors (RFC 9457).
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  schemas:
    Id: {type: string, minLength: 1, maxLength: 64}
    Weight: {type: integer, minimum: -100, maximum: 100}
    NewTermStart:
      type: object
      additionalProperties: false
      properties:
        publish: {type: boolean, default: false}
    NewPlan:
      type: object
      additionalProperties: false
      required: [school, class, pupils, choices]
      examples:
        - school: north
          class: 3H
          pupils: [{id: p1}, {id: p2}]
          choices: [{from: p1, to: p2, points: 10}]
      properties:
        school: {$ref: '#/components/schemas/Id'}
        class: {$ref: '#/components/schemas/Id'}
        room:
          type: object
          additionalProperties: false
          description: At most 600 seats. Without rows, three columns of two-seat desks.
          properties:
            id: {$ref: '#/components/schemas/Id'}
            rows: {type: array, items: {type: string, pattern: '^[#|A-Za-z .]*$'}}
        pupils:
          type: array
          minItems: 1
          maxItems: 500
          items:
            type: object
            additionalProperties: false
            required: [id]
            properties:
              id: {$ref: '#/components/schemas/Id'}
              name: {type: string, maxLength: 200}
              group: {$ref: '#/components/schemas/Id'}
        choices:
          type: array
          maxItems: 10000
          items:
            type: object
            additionalProperties: false
            required: [from, to, points]
            properties:
              from: {$ref: '#/components/schemas/Id'}
              to: {$ref: '#/components/schemas/Id'}
              question: {type: string, enum: [sit-with, not-sit-with, work-with, not-work-with], default: sit-with}
              points: {type: integer, minimum: 1, maximum: 100}
        rules:
          type: array
          maxItems: 1000
          items:
            type: object
            additionalProperties: false
            required: [type, pupils]
            properties:
              type: {type: string, enum: [apart, together, rows, seat, alone]}
              pupils: {type: array, items: {$ref: '#/components/schemas/Id'}}
              rows: {type: array, items: {type: integer, minimum: 1}, description: For the type rows.}
              row: {type: integer, minimum: 1, description: For the type seat.}
              column: {type: integer, minimum: 1, description: For the type seat.}
        aim: {type: string, enum: [friends, learning, inclusion], default: friends}
        weights:
          type: object
          additionalProperties: false
          description: Each replaces the weight that the aim gives a question.
          properties:
            sit-with: {$ref: '#/components/schemas/Weight'}
            not-sit-with: {$ref: '#/components/schemas/Weight'}
            work-with: {$ref: '#/components/schemas/Weight'}
            not-work-with: {$ref: '#/components/schemas/Weight'}
        method: {type: string, enum: [best, classic, exact], default: best}
        pairing: {type: string, enum: [weighted, stable, two-groups], default: weighted}
        effort: {type: string, enum: [quick, normal, thorough], default: normal}
        seed: {type: integer, format: int64, default: 0}
        previous:
          type: array
          maxItems: 20
          description: Earlier layouts of the class, the latest first.
          items: {$ref: '#/components/schemas/Layout'}
        change: {type: string, enum: [any, new-partners, fewest-moves], default: any}
        draft: {type: boolean, default: false, description: A draft does not go to seating.layouts.}
        validFrom: {type: string, format: date}
        validUntil: {type: string, format: date}
        references:
          type: array
          maxItems: 20
          items:
            type: object
            additionalProperties: false
            required: [system, type, id]
            properties:
              system: {type: string, maxLength: 255}
              type: {type: string, maxLength: 255}
              id: {type: string, maxLength: 255}
    ChartVersion:
      type: integer
      format: int64
      minimum: 0
      description: The chart's version as last read. If it has changed since, the answer is 409 and nothing is done.
    ChartSettingsChange:
      type: object
      additionalProperties: false
      required: [version]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
        aim: {$ref: '#/components/schemas/NewPlan/properties/aim'}
        change: {$ref: '#/components/schemas/NewPlan/properties/change'}
        pairing: {$ref: '#/components/schemas/NewPlan/properties/pairing'}
        rules: {type: array, maxItems: 500, items: {$ref: '#/components/schemas/NewPlan/properties/rules/items'}}
    ChartDraft:
      type: object
      additionalProperties: false
      required: [version]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
        how:
          type: string
          enum: [rest, another, update]
          default: rest
          description: By the settings, the same with a new seed and one weak pair parted, or with the fewest moves from the present seats.
    ChartMove:
      type: object
      additionalProperties: false
      required: [version, pupil, row, column]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
        pupil: {$ref: '#/components/schemas/Id'}
        row: {type: integer, minimum: 1}
        column: {type: integer, minimum: 1}
    ChartLock:
      type: object
      additionalProperties: false
      required: [version, pupil]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
        pupil: {$ref: '#/components/schemas/Id'}
        locked: {type: boolean, default: true}
    ChartUndo:
      type: object
      additionalProperties: false
      required: [version]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
    ChartRestoration:
      type: object
      additionalProperties: false
      required: [version, plan]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
        plan: {type: string, description: A plan in the chart's history.}
    ChartPublication:
      type: object
      additionalProperties: false
      required: [version]
      properties:
        version: {$ref: '#/components/schemas/ChartVersion'}
        validFrom: {type: string, format: date}
        validUntil: {type: string, format: date}
        references: {$ref: '#/components/schemas/NewPlan/properties/references'}
