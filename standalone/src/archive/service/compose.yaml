# The bank behind Caddy. Put BANK_HOST=bank.example.org into a file .env beside this one, then:
#   docker compose up -d --build
name: coin-ledger

services:
  bank:
    build:
      context: ..
      dockerfile: service/Dockerfile
    # Any of the bank's settings may stand in it too.
    env_file: .env
    environment:
      HOST: 0.0.0.0
      PORT: 26450
      COIN_DATA: /data
      COIN_PUBLIC_URL: https://${BANK_HOST:?Put the host name into .env}
      COIN_TRUSTED_PROXIES: 172.30.26.2
    volumes:
      - data:/data
    networks:
      default:
        ipv4_address: 172.30.26.3
    read_only: true
    # SQLite's library is unpacked and run there.
    tmpfs: /tmp:exec
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 40s
    restart: unless-stopped

  caddy:
    image: caddy:2
    environment:
      BANK_HOST: ${BANK_HOST}
      BANK_ADDRESS: bank:26450
    # IPv4 only: Docker would give all IPv6 clients one address, and so one share of each limit.
    ports: ["0.0.0.0:80:80", "0.0.0.0:443:443"]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    networks:
      default:
        ipv4_address: 172.30.26.2
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.26.0/24

volumes:
  data:
  certificates:
