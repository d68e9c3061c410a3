import { pageData, provenance } from "./page/page.js";

const data = /** @type {{details: string[][], command: string}} */ (pageData());
provenance(data.details, data.command);
