# docker compose -f deploy/compose.yaml up --build
# Open to this machine only, and so without tokens. docs/deployment.md says how to open it to others.
name: jamb

services:
  jamb:
    build: ..
    image: jamb
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      JAMB_ALLOW_ANONYMOUS: "true"
      JAMB_ALLOWED_HOSTS: jamb
    volumes:
      - data:/data
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 160s
    restart: unless-stopped

volumes:
  data:
