# SQLite:      docker compose up -d
# PostgreSQL:  put POSTGRES_PASSWORD and DATABASE_URL=postgresql://atomic:THAT-PASSWORD@postgres/atomic in .env, then
#              docker compose --profile postgres up -d
services:
  bot:
    build: .
    env_file: .env
    volumes:
      - data:/data
    # With --stay the bot waits out a fault and never exits on one, so restarting it makes no login loop.
    command: [run, --stay]
    restart: unless-stopped
    stop_grace_period: 15s
    depends_on:
      postgres:
        condition: service_healthy
        required: false

  postgres:
    image: postgres:17-alpine
    profiles: [postgres]
    environment:
      POSTGRES_USER: atomic
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --username, atomic]
      interval: 5s

volumes:
  data:
  postgres:
