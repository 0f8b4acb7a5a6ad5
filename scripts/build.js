// `npm run build`: leaves the site in dist/ and the package importable from the project's root.
import { buildAll } from "./lib/steps.js";

buildAll();
