name: deskmates

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 640m
  environment:
    KAFKA_BOOTSTRAP_SERVERS: kafka:19092
  depends_on:
    kafka: {condition: service_healthy}
  healthcheck:
    test: [CMD, curl, --fail, --fail-early, --silent, "http://127.0.0.1:8080/q/health/ready", "http://127.0.0.1:8080/q/health/live"]
    interval: 10s
    start_period: 60s

services:
  survey-service:
    <<: *service
    image: deskmates/survey-service:1.1.0
    build: {context: ../../survey-service/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}
    mem_limit: 1g
    ports: ["127.0.0.1:${DESKMATES_PORT:-8080}:8080"]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres/deskmates
      QUARKUS_DATASOURCE_USERNAME: deskmates
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/compose/.env}
      DESKMATES_TOKEN: ${DESKMATES_TOKEN:?set it in deploy/compose/.env}
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  matching-service:
    <<: *service
    image: deskmates/matching-service:1.1.0
    build: {context: ../../matching-service/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}

  placement-service:
    <<: *service
    image: deskmates/placement-service:1.1.0
    build: {context: ../../placement-service/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}

  orientation-service:
    <<: *service
    image: deskmates/orientation-service:1.1.0
    build: {context: ../../orientation-service/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    ports: ["127.0.0.1:${DESKMATES_KAFKA_PORT:-9092}:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,HOST://:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,HOST://127.0.0.1:${DESKMATES_KAFKA_PORT:-9092}
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      # A lone broker has no replica to fall back on, so a record is on disk before it is acknowledged.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:19092"]
      interval: 30s
      start_period: 60s

  postgres:
    image: postgres:17
    restart: unless-stopped
    # The details of an error quote rows, and rows hold names and choices.
    command: [postgres, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic]
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: deskmates
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/compose/.env}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, deskmates]
      interval: 5s

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ../monitoring/alerts.yaml:/etc/prometheus/alerts.yaml:ro

volumes:
  kafka:
  postgres:
