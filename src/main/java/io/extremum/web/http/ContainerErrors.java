package io.extremum.web.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

/** Gives the contract's form to errors that arise before a route is reached. */
@Controller
final class ContainerErrors implements ErrorController {

    @RequestMapping("/error")
    void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        String detail = switch (status) {
            case 400 -> "the request's path, headers or framing are malformed";
            case 404 -> "there is no such route; / lists them";
            default -> "the request could not be served";
        };
        Errors.send(Errors.body(status, detail, null), response);
    }
}
