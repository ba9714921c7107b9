// The plans behind long calls, which @incerta/analysis shares among threads. They are not public API.
export { planMatrix, planRanking } from "./ranking/table.js";
