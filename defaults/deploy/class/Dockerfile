FROM node:@NODE@-slim
WORKDIR /app
# The event's day starts at midnight in this zone.
ENV NODE_ENV=production PORT=8080 TZ=@ZONE@
COPY . .
RUN npm install --omit=dev
USER node
EXPOSE 8080
# A container's disk does not outlast it, so set REDIS_URL.
CMD ["sh", "-c", "exec \"$@\" --class-store \"${STEPLIST_CLASS_STORE:-$REDIS_URL}\"", "sh", "node", "node_modules/steplist/dist/cli.js", "serve", @FOLDER_LIST@, "--class", "--trust-proxy"]
