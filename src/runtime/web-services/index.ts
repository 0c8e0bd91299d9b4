export { SoapException, SoapHttpClientProtocol } from "./soap-client.js";
