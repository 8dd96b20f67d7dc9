# The distributed system on one machine. docs/running.md says how to make the three secrets that it needs.
x-stores: &stores
  DATABASE_URL: postgres://kapital:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/kapital
  KAPITAL_KAFKA_BROKERS: kafka:19092

x-queries: &queries
  KAPITAL_SERVICE_SECRET: ${KAPITAL_SERVICE_SECRET:?set it in .env}
  KAPITAL_SERVICE_ADDRESSES: '{service}:7070'

x-container: &container
  image: kapital:local
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

x-service: &service
  <<: *container
  restart: unless-stopped
  stop_grace_period: 60s
  environment:
    <<: [*stores, *queries]
  depends_on:
    migrate: { condition: service_completed_successfully }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=300, -c, shared_buffers=512MB, -c, max_wal_size=4GB, -c, work_mem=32MB]
    shm_size: 256m
    environment:
      POSTGRES_USER: kapital
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=kapital]
      interval: 5s
      retries: 30

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    ports: ['127.0.0.1:9092:9092']
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LISTENERS: SERVICES://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, 'localhost:19092', --list]
      interval: 15s
      timeout: 15s
      retries: 20

  migrate:
    <<: *container
    build: .
    command: [dist/cli/main.js, migrate]
    environment: *stores
    depends_on:
      postgres: { condition: service_healthy }
      kafka: { condition: service_healthy }

  ingestion:
    <<: *service
    command: [dist/ingestion/main.js]

  credit-risk:
    <<: *service
    command: [dist/credit-risk/main.js]

  op-risk:
    <<: *service
    command: [dist/op-risk/main.js]

  own-funds:
    <<: *service
    command: [dist/own-funds/main.js]

  large-exposures:
    <<: *service
    command: [dist/large-exposures/main.js]

  alerts:
    <<: *service
    command: [dist/alerts/main.js]

  reporting:
    <<: *service
    command: [dist/reporting/main.js]

  gateway:
    <<: *service
    command: [dist/gateway/main.js]
    ports: ['127.0.0.1:8080:8080']
    environment:
      <<: *queries
      DATABASE_URL: postgres://kapital:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/kapital
      KAPITAL_TOKEN: ${KAPITAL_TOKEN:?set it in .env}

volumes:
  postgres:
  kafka:
