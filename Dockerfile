# One image for every service and the command line; the command chooses which.
FROM node:20-bookworm-slim AS manifest
WORKDIR /app
COPY package.json package-lock.json .npmrc ./

FROM manifest AS build
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM manifest AS dependencies
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM manifest
ENV NODE_ENV=production KAPITAL_HOST=0.0.0.0
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/dist dist
# The image's own `node` user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080 7070
ENTRYPOINT ["node"]
CMD ["dist/gateway/main.js"]
