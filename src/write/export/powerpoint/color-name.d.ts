declare module "color-name" {
  /** CSS's named colours, as red, green and blue. */
  const colours: Record<string, [number, number, number]>;
  export default colours;
}
