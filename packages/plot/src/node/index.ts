export { writeChart } from "./write.js";
