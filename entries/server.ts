export { createHandler, type Handler, type HandlerOptions } from '../server/handler.js';
