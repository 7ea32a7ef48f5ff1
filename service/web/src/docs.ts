/** The API reference: Swagger UI on the service's own description. */
import SwaggerUI from "swagger-ui-dist/swagger-ui-es-bundle.js";

SwaggerUI({ url: "/openapi.yaml", dom_id: "#reference", deepLinking: true, validatorUrl: null });
