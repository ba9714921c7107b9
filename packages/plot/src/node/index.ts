export { saveChart } from "./save.js";
