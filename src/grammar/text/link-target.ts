const ADDRESS = /^[A-Za-z][\w+.-]+:[^|]*$|^\w+:\/\/|\$\$/;
const PATH = /^(?:\.{0,2}\/|~\/|#\w)|\w\.[A-Za-z]\w*(?:$|[/?#:])/;
const CHOICES = /^\p{L}{1,4}(?:\/\p{L}{1,4})+$/u;

/** Whether `[label](target)` is a link, or usage text such as `[y|N](yes/NO)` and `[-q](<file>)`. */
export function linkLikeness(label: string, target: string): "sure" | "unsure" | "no" {
  if (ADDRESS.test(target)) return "sure";
  if (/\||^[-<[.]{2}(?!\/)|^[-<[]/.test(target)) return "no";
  if (PATH.test(target)) return "sure";
  const isUsage =
    /\||^[-<]/.test(label) || CHOICES.test(label) || /^(?:e?s|[\d.,-]+)$/.test(target);
  return isUsage ? "no" : "unsure";
}
