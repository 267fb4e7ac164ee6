# PostgreSQL and two nodes behind a proxy. Put certificate.pem and key.pem into deploy/tls, and set the two required
# variables in deploy/.env. The set-up link for the first admin is in the nodes' log.
name: poyraz

x-node: &node
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  stop_grace_period: 60s
  depends_on:
    database:
      condition: service_healthy
  environment:
    POYRAZ_DATABASE_URL: jdbc:postgresql://database/poyraz
    POYRAZ_DATABASE_PASSWORD: ${POYRAZ_DATABASE_PASSWORD:?}
    POYRAZ_PUBLIC_URL: ${POYRAZ_PUBLIC_URL:?}
    POYRAZ_BEHIND_PROXY: "true"
    POYRAZ_INBOX_DIR: /inbox
  volumes:
    - data:/data
    - inbox:/inbox

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: poyraz
      POSTGRES_PASSWORD: ${POYRAZ_DATABASE_PASSWORD:?}
    healthcheck:
      test: [CMD, pg_isready, --username=poyraz]
      interval: 5s
    volumes:
      - database:/var/lib/postgresql/data

  node1: *node

  node2: *node

  proxy:
    image: nginx:stable
    restart: unless-stopped
    depends_on: [node1, node2]
    ports:
      - "443:443"
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ./tls:/etc/nginx/tls:ro

volumes:
  data:
  database:
  inbox:
