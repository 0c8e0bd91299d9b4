export function keepForRequest(_work: Promise<unknown>): void {}
export function stopIfEnded(): void {}
