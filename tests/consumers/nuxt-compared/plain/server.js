export const useServerErrorCapture = () => ({ setUser() {}, capture() {} })
