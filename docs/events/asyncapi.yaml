asyncapi: 3.0.0
info:
  title: Deskmates events
  version: 1.0.0
  description: >-
    The Kafka topics of Deskmates. A record's key is school/class/room, and on seating.lessons school/class/chart,
    with % and / in an id written as %25 and %2F.
    Within v1, fields are only added, so readers ignore those that they do not know.
defaultContentType: application/json

servers:
  local:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker of ./deskmates up.

operations:
  receiveSurveys:
    summary: Deskmates seats the classes that a district system sends.
    action: receive
    channel: {$ref: "#/channels/surveys"}
  publishLayouts:
    summary: Deskmates tells timetabling systems who sits where.
    action: send
    channel: {$ref: "#/channels/layouts"}
  publishLessons:
    summary: Deskmates tells timetabling systems who sits where in each lesson, from today on.
    action: send
    channel: {$ref: "#/channels/lessons"}
  reportFailures:
    summary: Deskmates tells why a plan has no layout.
    action: send
    channel: {$ref: "#/channels/failures"}

channels:
  surveys:
    address: seating.surveys
    description: Classes to seat. Holds choices and rules, and expires.
    messages:
      survey-closed:
        name: org.deskmates.survey-closed.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/survey-closed.json}
  couples:
    address: seating.couples
    description: Between the phases. Holds choices and rules, and expires.
    messages:
      couples-matched:
        name: org.deskmates.couples-matched.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/couples-matched.json}
  strings:
    address: seating.strings
    description: Between the phases. Holds choices and rules, and expires.
    messages:
      strings-placed:
        name: org.deskmates.strings-placed.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/strings-placed.json}
  layouts:
    address: seating.layouts
    description: Compacted. A key's last record is its current layout, and a tombstone says for 30 days that it has none.
    messages:
      layout-published:
        name: org.deskmates.layout-published.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/layout-published.json}
  lessons:
    address: seating.lessons
    description: Compacted. A key's last record has a chart's lessons and publications, and a tombstone says for 30 days that it has none.
    messages:
      lessons-published:
        name: org.deskmates.lessons-published.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/lessons-published.json}
  results:
    address: seating.results
    description: Every finished plan, drafts too, for survey-service. Expires.
    messages:
      plan-finished:
        name: org.deskmates.plan-finished.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/plan-finished.json}
  failures:
    address: seating.failures
    description: Why a plan ended without a layout. Expires.
    messages:
      plan-failed:
        name: org.deskmates.plan-failed.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/plan-failed.json}
  dead-letters:
    address: seating.dead-letters
    description: Records that were set aside, with their key and value as they were. Expires.
    messages:
      record-rejected:
        name: org.deskmates.record-rejected.v1
        headers: {$ref: schemas/headers.json}
        contentType: application/octet-stream
  withdrawals:
    address: seating.withdrawals
    description: Compacted. Keeps a replay from bringing back what was erased.
    messages:
      revisions-withdrawn:
        name: org.deskmates.revisions-withdrawn.v1
        headers: {$ref: schemas/headers.json}
        payload: {$ref: schemas/revisions-withdrawn.json}
